import argparse
import importlib

STEPS = ("kanji", "context", "supplement")  # each uses what those before it wrote


def main() -> None:
    parser = argparse.ArgumentParser(description="Build the data in resources/readings.")
    parser.add_argument("steps", nargs="*", help=f"some of {', '.join(STEPS)}; default: all")
    wanted = parser.parse_args().steps or STEPS
    if unknown := set(wanted) - set(STEPS):
        parser.error(f"no such step: {', '.join(sorted(unknown))}")
    for step in STEPS:
        if step in wanted:
            importlib.import_module(f"tools.readings.{step}").build()


main()
