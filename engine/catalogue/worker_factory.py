"""Chooses where work runs."""

from engine.catalogue.pool import Pool
from engine.catalogue.workers import Workers


def open_workers(jobs: int | None = None, cluster: str | None = None) -> Workers:
    """The workers of the Dask scheduler at `cluster`, or else `jobs` local processes (one for each core)."""
    if cluster is None:
        return Pool(jobs)
    from engine.catalogue.cluster import Cluster

    return Cluster(cluster)
