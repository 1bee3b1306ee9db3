"""A fit of rows that arrive in batches, in bounded memory.

Each batch is judged by the current rule, and its kept rows' moments are added to a *segment*. Now
and then the rule is learnt afresh from a *reservoir*, a sample of all rows so far. A segment that
the new rule would have judged otherwise is then estimated from its rows in the reservoir. So early
rows are not trusted for being first.
"""
