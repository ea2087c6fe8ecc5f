"""Finds drivers by looking in their folder, so that a new device is one file."""

import importlib
import pkgutil
from typing import Any


def drivers_in(package: str) -> dict[str, Any]:
    """The `DRIVER` of each module of `package` that has one, by the module's name."""
    modules = {
        found.name: importlib.import_module(f"{package}.{found.name}")
        for found in pkgutil.iter_modules(importlib.import_module(package).__path__)
    }
    return {name: module.DRIVER for name, module in modules.items() if hasattr(module, "DRIVER")}
