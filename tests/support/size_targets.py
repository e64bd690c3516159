"""Checking firmware against its targets."""


def judge(label: str, figure: float, most: int) -> list[str]:
    """A fault, if the target is missed."""
    return [f"{label} is {figure:.0f}, over the target of {most}"] if figure > most else []
