"""A fit of rows that arrive in batches, in bounded memory.

Each batch is judged by the current rule, and its kept rows' moments are added to a *segment*. Now
and then the rule is learnt afresh from a *reservoir*, a sample of all rows so far. The reservoir
also shows whether the new rule would have judged an old segment otherwise, and if so stands in for
it. So early rows are not trusted for being first.
"""
