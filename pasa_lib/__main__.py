"""`python -m pasa_lib` is the `pasa` command."""

import sys

from .cli import main

sys.exit(main())
