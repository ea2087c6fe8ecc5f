"""The entry point of a bundle."""

import multiprocessing
import sys

from tenji_editor.__main__ import main

if __name__ == "__main__":
    multiprocessing.freeze_support()  # a batch's workers start this same program
    sys.exit(main())
