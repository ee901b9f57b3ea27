"""Connects the links: by their end-node fields where they have them, and else by the drawing."""

from __future__ import annotations

from .draft import Drawing
from .named_ends import connect_named, orient
from .point_devices import insert_devices, is_point_device, place_devices
from .snapping import drop_stubs, snap
from .tees import join_crossings, split_at_tees


def connect(drawing: Drawing, crossings_join: bool) -> None:
    devices = list(filter(is_point_device, drawing.links))
    aliases = place_devices(drawing, devices)
    links = [link for link in drawing.links if link.start is None]
    connect_named(drawing, links, aliases)
    for link in links:
        orient(link, drawing.ground)
    drawing.findings.stop_if_cancelled()
    snap(drawing, links)
    drawing.findings.stop_if_cancelled()
    if crossings_join:
        join_crossings(drawing)
    split_at_tees(drawing, links)
    drop_stubs(drawing)
    insert_devices(drawing, devices)
