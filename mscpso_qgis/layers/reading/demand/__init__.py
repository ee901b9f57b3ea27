"""Demand from consumers and from a total, beside the junctions' own. `totals` puts them together."""
