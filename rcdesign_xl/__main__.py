import sys

from rcdesign_xl.cli import main

sys.exit(main())
