import sys

from ._front.cli import main

sys.exit(main())
