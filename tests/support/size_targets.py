"""Targets for firmware, some of which are still missed."""

from typing import NamedTuple


class Target(NamedTuple):
    most: int
    #: Where the target is missed: the figure to hold meanwhile, which is ours plus about 1%.
    held: int = 0


def judge(label: str, figure: float, target: Target) -> list[str]:
    """Prints a known miss, and returns a fault for a new miss or for one that has grown."""
    if figure > max(target):
        return [f"{label} is {figure:.0f}, over {max(target)}"]
    if figure > target.most:
        print(f"MISSED: {label} is {figure:.0f}, and the target is {target.most}")
    return []
