"""`python -m lineparams`."""

from lineparams.cli.app import main

main()
