"""The immutable values that everything else is a function of. Lengths are mm, angles degrees."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from .errors import HoleError
from .i18n import tr
from .vocabulary import SEAT_KINDS, ClinchPart, HoleEnd, HoleOutline, SeatKind, Side, Unit

Limits = tuple[float, float]

INCH = 25.4
DRILL_POINT_ANGLE = 118.0
FLAT_BOTTOM = 180.0
THICKEST_LAYER = 0.6  # of a bridge; a thicker one is a floor


@dataclass(frozen=True)
class Seat:
    """A widening at one end of a hole. Its depths are measured from that end's face, stacked or not."""

    kind: SeatKind
    diameter: float  # of a cone, at its wide end; of a nut pocket, across the flats
    depth: float  # to the floor, or to where a cone meets the next narrower step
    limits: Limits | None = None
    angle: float | None = None  # included angle; cones only
    plunge: float | None = None  # to the cone's sharp point; cones only
    min_depth: float | None = None  # called out as MIN
    gauge_depth: float | None = None  # how far below the face the master gauge may sit
    thread: Thread | None = None  # cut in this step; without a depth, down to its floor
    fit_class: str = ""  # ISO 286, behind `limits`
    bridge: Bridge | None = None  # printed over its floor
    port: Port | None = None  # of which this is the seal

    @property
    def is_cone(self) -> bool:
        """Whether it is a countersink or a chamfer, and has no straight wall."""
        return self.angle is not None


@dataclass(frozen=True)
class Bridge:
    """What lets a printer lay the floor of a pocket that opens downward."""

    layer: float  # its thickness
    steps: int = 0  # open layers that narrow toward the bore; with none, one layer closes the bore

    @property
    def height(self) -> float:
        """From the pocket's floor to where the round bore starts."""
        return self.layer * max(self.steps, 1)


@dataclass(frozen=True)
class Port:
    """What a port's standard fixes, so that its callout need give only the departures."""

    standard: str
    least_spotface: float  # diameter
    deepest_spotface: float
    thread_depth: float  # at least, and from the spotface's floor
    drill_depth: float  # likewise


@dataclass(frozen=True)
class NutTrap:
    """A pocket across the bore, which a nut is pushed into from the side."""

    width: float  # across the flats
    top: float  # its depth below the near face
    height: float
    far_side: bool = False  # `top` is measured from the far face, as when the hole is seen from behind


@dataclass(frozen=True)
class Thread:
    """An internal thread. Like every depth, its own is measured from the part's face."""

    designation: str  # without class or hand: "M6x1", "1/4-20 UNC", "1/4-18 NPT", "G1/4"
    major: float
    pitch: float
    depth: float | None = None  # None if through
    thread_class: str = ""
    left_hand: bool = False
    taper: float = 0.0  # change of diameter per unit of length
    minor_limits: Limits | None = None
    insert: bool = False  # an oversize thread for a wire insert; `major` is then the oversize one
    far_side: bool = False  # `depth` is measured from the far end, as when the hole is seen from behind
    forming: bool = False  # a forming tap presses it out of a larger bore

    @property
    def name(self) -> str:
        """In full: "M6x1-6H-LH", "1/4-20 UNC-2B STI"."""
        parts = (self.designation, self.thread_class, "LH" * self.left_hand)
        return "-".join(filter(None, parts)) + " STI" * self.insert


@dataclass(frozen=True)
class Note:
    """A caution or a fact about where a figure comes from. Programs read `code`, people `text`."""

    code: str
    text: str


@dataclass(frozen=True)
class TapDrill:
    """The drill for a thread, and how much of the full thread it leaves."""

    exact: float  # the computed hole
    name: str  # of the stock drill, or "bore" when none is near enough
    diameter: float
    percent: float  # of thread that this drill really leaves
    oversize_percent: float | None = None  # what is left of it when the drill cuts oversize
    notes: tuple[Note, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class Clinch:
    """A self-clinching fastener, pressed in from the hole's near face, and what it asks of the sheet."""

    part: ClinchPart
    thread: Thread  # its own; none is cut in the sheet
    least_sheet: float
    least_edge: float  # from the hole's centre
    length: float | None = None  # of a stud or a standoff
    far_side: bool = False  # pressed in from the far face, as when the hole is seen from behind


@dataclass(frozen=True)
class Fastener:
    """What goes into the hole, as far as the checks need to know it."""

    diameter: float
    head_diameter: float | None = None
    head_height: float | None = None
    length: float | None = None  # of an insert
    washer_diameter: float | None = None
    washer_thickness: float | None = None
    clinch: Clinch | None = None

    @property
    def room_diameter(self) -> float | None:
        """Of the head or its washer, whichever is wider."""
        return max(filter(None, (self.head_diameter, self.washer_diameter)), default=None)

    @property
    def room_height(self) -> float | None:
        """Of the head on its washer."""
        return None if self.head_height is None else self.head_height + (self.washer_thickness or 0.0)


@dataclass(frozen=True)
class Hole:
    """A bore, with seats stacked at either end. It has no place: `PlacedHole` adds that."""

    diameter: float
    limits: Limits | None = None
    depth: float | None = None  # to the end of the full diameter; None if through
    near_seats: tuple[Seat, ...] = ()  # outermost first
    far_seats: tuple[Seat, ...] = ()
    thread: Thread | None = None  # cut in the bore
    position_tolerance: float | None = None  # a diameter, at maximum material condition
    datums: tuple[str, ...] = ()
    one_wall: bool = False  # through the first wall only
    point_angle: float = DRILL_POINT_ANGLE  # of a blind hole's bottom
    compensation: float = 0.0  # added to every diameter when cutting, never in a callout
    kind: str = "plain"
    size: str = ""
    units: Unit = "mm"  # of the standard
    standard: str = ""
    fit: str = ""
    fit_class: str = ""  # ISO 286, such as "H7"
    process: str = ""
    fastener: Fastener | None = None
    tap_drill: TapDrill | None = None
    overrides: tuple[str, ...] = ()  # the options that replaced a figure of the standard
    shop_notes: tuple[str, ...] = ()  # match-drill, spot-drill, machine-countersink
    irregular: str = ""  # why these fields do not describe a recognised hole in full
    notes: tuple[Note, ...] = field(default=(), compare=False)
    slot_length: float | None = None  # overall, of the bore, along `PlacedHole.sideways`; `diameter` is its width
    teardrop: bool = False  # two 45° flanks meet in a point toward `PlacedHole.sideways`
    far_thread: Thread | None = None  # a second thread in the bore, to its own depth from the far end
    flat_top: bool = False  # of a teardrop: its point is cut off, level with the top of the circle
    is_curved: bool = False  # of a slot. It is then placed by the centre of one end, and only the model has its path
    taper: float = 0.0  # included angle by which the bore narrows from `diameter`; negative if it widens
    taper_end: float | None = None  # its diameter at the other end, once that is known
    nut_trap: NutTrap | None = None
    # How the threads are modelled, which makes it no other hole to a drawing or a check.
    modelled: bool = field(default=False, compare=False)
    thread_clearance: float = field(default=0.0, compare=False)  # added to the helix's diameters

    def __post_init__(self) -> None:
        if self.slot_length is not None and self.slot_length <= self.diameter:
            message = tr("A slot must be longer than it is wide. Give an overall length of more than {width:g} mm.")
            raise HoleError(message.format(width=round(self.diameter, 4)), "slot_length")
        if self.slot_length is not None and self.teardrop:
            raise HoleError(tr("A hole cannot be both a slot and a teardrop. Leave one of them out."), "teardrop")

    @property
    def outline(self) -> HoleOutline:
        """Its shape as seen along its axis. The seats have that shape too, each at its own width."""
        if self.slot_length is not None:
            return "curved-slot" if self.is_curved else "slot"
        return "teardrop" if self.teardrop else "round"

    @property
    def is_slot(self) -> bool:
        """Straight or curved."""
        return self.slot_length is not None

    @property
    def travel(self) -> float:
        """Between the end centres of a straight slot, which is the same at every step. Zero for any other hole."""
        return 0.0 if self.slot_length is None or self.is_curved else self.slot_length - self.diameter

    def seats(self, side: Side) -> tuple[Seat, ...]:
        """Those of one end, outermost first."""
        return self.near_seats if side == "near" else self.far_seats

    def with_seats(self, side: Side, seats: tuple[Seat, ...]) -> Hole:
        """The same hole with other seats at one end."""
        return replace(self, near_seats=seats) if side == "near" else replace(self, far_seats=seats)

    def bridge(self, side: Side) -> Bridge | None:
        """Between the seats of one end and the bore."""
        seats = self.seats(side)
        return seats[-1].bridge if seats else None

    @property
    def is_port(self) -> bool:
        """Whether either end is a port."""
        return any(seat.port for seat in self.near_seats + self.far_seats)

    @property
    def is_threaded(self) -> bool:
        """Whether it has a thread anywhere: in the bore, or in any step."""
        return bool(self.thread or self.far_thread) or any(seat.thread for seat in self.near_seats + self.far_seats)

    @property
    def clinch(self) -> Clinch | None:
        """The self-clinching fastener that the hole is for, if it is for one."""
        return self.fastener.clinch if self.fastener else None

    @property
    def near(self) -> Seat | None:
        """The seat at the near end that carries the fastener, if there is any seat."""
        return _main_seat(self.near_seats)

    @property
    def far(self) -> Seat | None:
        """The same for the far end."""
        return _main_seat(self.far_seats)

    @property
    def end(self) -> HoleEnd:
        """How the hole ends: "through", "next" or "blind"."""
        if self.depth is not None:
            return "blind"
        return "next" if self.one_wall else "through"


def _main_seat(seats: tuple[Seat, ...]) -> Seat | None:
    return min(seats, key=lambda seat: SEAT_KINDS.index(seat.kind), default=None)
