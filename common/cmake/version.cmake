# pyproject.toml reads this line too.
set(distmap_release 0.2.0)
