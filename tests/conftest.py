import gc

from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Stacks of rules are many small objects that live long, and the usual threshold has them scanned again and again.
gc.set_threshold(50_000, 50, 100)
