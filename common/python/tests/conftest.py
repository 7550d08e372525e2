from hypothesis import HealthCheck, settings

# The same examples on every run, however busy the machine is.
settings.register_profile(
    "repeatable", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
# For a search by hand, and for another version of NumPy: pytest --hypothesis-profile thorough
settings.register_profile(
    "thorough", settings.get_profile("repeatable"), derandomize=False, max_examples=1000
)
settings.register_profile("brief", settings.get_profile("repeatable"), max_examples=15)
settings.load_profile("repeatable")
