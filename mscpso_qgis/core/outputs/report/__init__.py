"""The report: one HTML file that opens offline and prints well."""

from .page import report_bytes

__all__ = ["report_bytes"]
