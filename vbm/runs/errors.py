"""What a run on a cluster may raise, for callers that do not import Dask."""

from vbm.core.errors import InputError


class ClusterError(InputError):
    """The cluster cannot finish the runs. Those that it has finished are sound."""
