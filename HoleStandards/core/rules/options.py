"""Every option of `core.hole`, as data: the feature's properties and the panel's fields come from here."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ..i18n import noop

OptionType = Literal["length", "angle", "number", "flag", "choice", "text", "names", "steps"]
OptionValue = float | bool | str | tuple[str, ...]


@dataclass(frozen=True)
class Option:
    """An option is unset when it is None, False or empty; its property is then zero, False or empty."""

    name: str
    type: OptionType
    group: str
    label: str
    tip: str
    choices: tuple[str, ...] = ()  # all that a choice can be; for a text, suggestions
    override: bool = False  # replaces a figure of the standard

    @cached_property
    def property_name(self) -> str:
        """Of the hole feature: ThreadDepth for thread_depth."""
        return self.name.title().replace("_", "") + ("Override" if self.override else "")


FIT, END, THREAD = noop("Fit"), noop("End"), noop("Thread")
ENTRY, FAR_SIDE, OVERRIDES = noop("Entry"), noop("Far side"), noop("Overrides")
TOLERANCE, SHOP = noop("Tolerance"), noop("Shop")
SHAPE, PRINTING = noop("Shape"), noop("Printing")

# fmt: off
_OPTIONS = (
    Option("fit", "choice", FIT, noop("Fit"), noop("Clearance between the screw and the bore"),
           ("chart", "close", "normal", "loose")),
    Option("fit_class", "text", FIT, noop("Fit class"), noop("ISO 286 class of the bore, such as H7")),
    Option("table", "text", FIT, noop("Chart"), noop("A chart of your own to take the figures from")),
    Option("series", "text", FIT, noop("Series"), noop("The maker's series of the insert")),
    Option("length", "length", FIT, noop("Insert length"), noop("Length of the insert, stud or standoff")),
    Option("wrench", "choice", FIT, noop("Wrench"), noop("The tool that the counterbore makes room for"),
           ("socket", "ring", "tight")),
    Option("fillet_radius", "length", FIT, noop("Fillet radius"),
           noop("Largest radius of the fillet under the head")),
    Option("slot_length", "length", SHAPE, noop("Slot length"),
           noop("Draw the bore out to a slot of this overall length")),
    Option("slot_angle", "angle", SHAPE, noop("Slot angle"),
           noop("Anticlockwise from level, as the face is seen from outside")),
    Option("passage", "length", SHAPE, noop("Passage"), noop("Diameter of a narrower bore that goes on from the port")),
    Option("steps", "steps", SHAPE, noop("Entry steps"), noop("Cylinders, cones and tapers, from the face inward")),
    Option("far_steps", "steps", SHAPE, noop("Far steps"), noop("The same from the far face")),
    Option("taper", "angle", SHAPE, noop("Bore taper"), noop("Included angle by which the bore narrows")),
    Option("bore_thread", "text", SHAPE, noop("Bore thread"), noop("A thread in the bore, such as M6 or 1/4-20")),
    Option("depth", "length", END, noop("Depth"), noop("Depth of a blind hole, to the end of its full diameter")),
    Option("point_angle", "angle", END, noop("Drill point"), noop("Included angle of a blind hole's bottom")),
    Option("flat_bottom", "flag", END, noop("Flat bottom"), noop("End a blind hole without a drill point")),
    Option("thread_depth", "length", THREAD, noop("Thread depth"), noop("Depth of the full thread")),
    Option("far_thread_depth", "length", THREAD, noop("Far thread depth"),
           noop("Tap the far end too, this deep from the far face")),
    Option("thread_class", "text", THREAD, noop("Class"), noop("Tolerance class of the thread, such as 6H or 2B")),
    Option("left_hand", "flag", THREAD, noop("Left hand"), noop("A left-hand thread")),
    Option("tap", "choice", THREAD, noop("Tap"), noop("A forming tap cuts no chips, and needs a larger drill"),
           ("cutting", "forming")),
    Option("percent", "number", THREAD, noop("Percent of thread"),
           noop("Choose the tap drill by the percentage of thread that it leaves")),
    Option("method", "choice", THREAD, noop("Method"), noop("How the percentage becomes a hole size"),
           ("formula", "chart")),
    Option("drills", "choice", THREAD, noop("Stock drills"),
           noop("Take drills of the thread's own system, or both inch and metric"), ("own", "both")),
    Option("modelled", "flag", THREAD, noop("Model the helix"), noop("Cut the real thread, for printing")),
    Option("thread_clearance", "length", THREAD, noop("Thread clearance"),
           noop("Cut a modelled thread this much larger in diameter; the callout keeps the nominal sizes")),
    Option("head_seat", "choice", ENTRY, noop("Head seat"), noop("A seat for a head of this size, over the thread"),
           ("countersink", "counterbore")),
    Option("washer", "flag", ENTRY, noop("Washer"), noop("Make room for a plain washer under the head")),
    Option("recess", "length", ENTRY, noop("Head recess"), noop("Sink the head this much deeper")),
    Option("entry_chamfer", "length", ENTRY, noop("Entry chamfer"), noop("Width of a 45° chamfer at the opening")),
    Option("spotface_diameter", "length", ENTRY, noop("Spotface diameter"), noop("Diameter of a spotface")),
    Option("spotface_depth", "length", ENTRY, noop("Spotface depth"), noop("Depth of the spotface")),
    Option("far_seat", "choice", FAR_SIDE, noop("Far seat"), noop("A seat where the hole comes out"),
           ("chamfer", "countersink", "counterbore")),
    Option("far_diameter", "length", FAR_SIDE, noop("Far diameter"), noop("Diameter of the far seat")),
    Option("far_depth", "length", FAR_SIDE, noop("Far depth"), noop("Depth of the far counterbore")),
    Option("far_angle", "angle", FAR_SIDE, noop("Far angle"), noop("Included angle of the far cone")),
    Option("nut_pocket", "choice", FAR_SIDE, noop("Nut pocket"), noop("The end that holds a hexagon nut"),
           ("far", "near")),
    Option("nut_width", "length", FAR_SIDE, noop("Across flats"), noop("Width of the nut pocket across its flats")),
    Option("nut_depth", "length", FAR_SIDE, noop("Pocket depth"), noop("Depth of the nut pocket")),
    Option("nut_play", "length", PRINTING, noop("Nut play"),
           noop("Added to the nut's width, whatever the size; in a trap, to its height too")),
    Option("teardrop", "flag", PRINTING, noop("Teardrop"), noop("Give a level hole a 45° roof that needs no support")),
    Option("teardrop_flat", "flag", PRINTING, noop("Flat top"),
           noop("Cut the teardrop's point off, level with the top of the circle")),
    Option("bridging", "length", PRINTING, noop("Bridging layer"),
           noop("Close the bore over a counterbore or nut pocket with a layer this thick")),
    Option("bridge_steps", "flag", PRINTING, noop("Stepped bridge"),
           noop("Leave the bore open: two such layers narrow to a strip and then to a square")),
    Option("nut_trap", "length", PRINTING, noop("Nut trap at"),
           noop("Depth from the face to a nut that is pushed in from the side")),
    Option("nut_angle", "angle", PRINTING, noop("Trap opens at"),
           noop("Anticlockwise from the right, as the face is seen from outside; unset takes the nearest side")),
    Option("diameter", "length", OVERRIDES, noop("Bore"), noop("A bore diameter in place of the standard's"),
           override=True),
    Option("seat_diameter", "length", OVERRIDES, noop("Seat diameter"),
           noop("A seat diameter in place of the standard's"), override=True),
    Option("seat_depth", "length", OVERRIDES, noop("Seat depth"), noop("A seat depth in place of the standard's"),
           override=True),
    Option("seat_angle", "angle", OVERRIDES, noop("Seat angle"), noop("A cone angle in place of the standard's"),
           override=True),
    Option("position_tolerance", "length", OVERRIDES, noop("Position tolerance"),
           noop("A position tolerance in place of the computed one"), override=True),
    Option("process", "choice", TOLERANCE, noop("Process"), noop("How the countersink is made; sets its tolerance"),
           ("cnc", "manual-mill", "drill-press", "gauge")),
    Option("position_frame", "flag", TOLERANCE, noop("Position frame"), noop("Call out a position tolerance")),
    Option("fixed", "flag", TOLERANCE, noop("Fixed fastener"),
           noop("One part locates the fastener, which halves the position tolerance")),
    Option("datums", "names", TOLERANCE, noop("Datums"), noop("Up to three datums for the position frame")),
    Option("material", "choice", SHOP, noop("Material"), noop("Sets how far a drill is expected to cut oversize"),
           ("steel", "aluminium", "titanium", "ceramic")),
    Option("compensation", "length", SHOP, noop("Print compensation"),
           noop("Cut every diameter this much larger; the callout keeps the nominal sizes")),
    Option("match_drill", "flag", SHOP, noop("Match drill"), noop("Note: match drill with the mating part")),
    Option("spot_drill", "flag", SHOP, noop("Spot drill"), noop("Note: spot drill first")),
    Option("machine_countersink", "flag", SHOP, noop("No freehand countersink"),
           noop("Note: countersink on a machine that controls axis and depth")),
)
# fmt: on

OPTIONS = {option.name: option for option in _OPTIONS}
