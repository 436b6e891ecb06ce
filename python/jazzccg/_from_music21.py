"""A music21 stream reaches the library as MusicXML."""

import copy
from typing import Any

from ._errors import Error
from ._view import optional_module


def _in_measures(part: Any, music21: Any) -> Any:
    """Up to the end of the last chord. Symbols that were merely appended, all at one time, get a bar each."""
    flat = part.flatten()
    symbols = list(flat[music21.harmony.ChordSymbol])
    if flat.highestTime == 0:
        meter = flat[music21.meter.TimeSignature].first() or music21.meter.TimeSignature("4/4")
        for index, symbol in enumerate(symbols):
            flat.setElementOffset(symbol, index * meter.barDuration.quarterLength)
        flat.coreElementsChanged()
    # A symbol on the last bar line opens another bar.
    end = max(flat.highestTime, flat.elementOffset(symbols[-1]) + 0.01)
    for symbol in symbols:
        symbol.quarterLength = 0
    measured = music21.stream.Part()
    measured.mergeElements(flat.makeMeasures(refStreamOrTimeRange=[0, end]))
    measured.makeTies(inPlace=True)
    return measured


def _settle_symbols(measure: Any, music21: Any) -> None:
    """music21 misplaces a symbol that has a length of its own, or has no note or rest under it."""
    for symbol in measure[music21.harmony.ChordSymbol]:
        symbol.quarterLength = 0
    notes = [each for each in measure[music21.note.GeneralNote] if each.quarterLength]
    filled = max((each.getOffsetInHierarchy(measure) + each.quarterLength for each in notes), default=0)
    last = max((each.getOffsetInHierarchy(measure) for each in measure[music21.harmony.ChordSymbol]), default=-1)
    rest = measure.barDuration.quarterLength - measure.paddingLeft - measure.paddingRight - filled
    if (last >= filled or not notes) and rest > 0:
        measure.insert(filled, music21.note.Rest(quarterLength=rest))


def _as_lead_sheet(stream: Any, music21: Any) -> Any:
    stream = copy.deepcopy(stream)
    score = music21.stream.Score()
    if stream.metadata:
        score.insert(0, stream.metadata)
    has_parts = stream.hasPartLikeStreams() and not stream.getElementsByClass("ChordSymbol")
    for given in list(stream.getElementsByClass("Stream")) if has_parts else [stream]:
        part = music21.stream.Part([given]) if isinstance(given, music21.stream.Measure) else given
        if symbols := list(part[music21.harmony.ChordSymbol]):
            measures = list(part.getElementsByClass("Measure"))
            if sum(len(measure[music21.harmony.ChordSymbol]) for measure in measures) < len(symbols):
                part = _in_measures(part, music21)
            measures = list(part.getElementsByClass("Measure"))
            # Without a metre, music21 guesses one from what each measure holds.
            if (
                not part[music21.meter.TimeSignature]
                and not part.flatten().getElementsNotOfClass("Harmony").notesAndRests
            ):
                measures[0].timeSignature = music21.meter.TimeSignature("4/4")
            time = 0
            for measure in measures:
                part.setElementOffset(measure, time)
                _settle_symbols(measure, music21)
                time += measure.highestTime
            part.coreElementsChanged()
        score.insert(0, part)
    return score


def musicxml_of(stream: Any) -> bytes:
    """The stream itself is left as it is."""
    music21 = optional_module("music21")
    if isinstance(stream, music21.stream.Opus):
        raise Error("an Opus holds several scores: pass list(opus.scores)")
    try:
        if stream[music21.harmony.ChordSymbol]:
            stream = _as_lead_sheet(stream, music21)
        xml: bytes = music21.musicxml.m21ToXml.GeneralObjectExporter(stream).parse()
    except music21.exceptions21.Music21Exception as fault:
        raise Error(f"music21 cannot write the stream as MusicXML: {fault}") from fault
    # music21 fills in a title and a composer of its own.
    for name in (music21.defaults.title, music21.defaults.author):
        xml = xml.replace(f">{name}<".encode(), b"><")
    return xml
