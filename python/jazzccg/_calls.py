from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Unpack, overload

from . import _native
from ._errors import Error, warn
from ._inputs import Batch, Source, inputs_of, is_good, tunes_of
from ._options import (
    USUAL,
    AnalyzeOptions,
    Call,
    ParseOptions,
    ReadOptions,
    ReharmonizeOptions,
    request_for,
    with_keywords,
)
from ._results import Analysis, Parse, Results, Variant
from ._tune import Tune


@with_keywords(ReadOptions)
def read(*sources: Source | Batch, **options: Unpack[ReadOptions]) -> Results[Tune]:
    """Gives a list of all tunes in the sources. A score comes with the chords that its notes make.

    A `str` is a chart, `bytes` are the content of a file, and a `Path` is a file or a folder. A list of symbols or of
    `(symbol, beats)` pairs, a dictionary from `to_dict`, and a music21 stream are each one tune.

    Args:
        format: The input format, as the program's `--from`. By default it is told from the content.
        title: Keeps the tunes whose title holds this text, or one of these, in any letter case.
        errors: With "skip", a bad tune is left out with a warning. By default it raises Error.
        style: "classical" or "pop", for a score. By default MIDI is pop and MusicXML is classical.
        weights: "learnt" or "paper", for a classical score.
        model: A Model, or the path of one. By default the built-in model.
        jobs: The most threads to use. By default one for each core.
        progress: True, False, or a function that takes each message. By default it shows in terminals and notebooks.
    """
    call = Call(options, request_for(options, ReadOptions))
    tunes = tunes_of([each for source in sources for each in inputs_of(source)[0]], call)
    if call.titles and not tunes:
        raise call.no_tunes()
    return Results(tunes)


def _run(
    at_once: Callable[..., tuple[_native.Tune, Any] | None],
    work: Callable[..., list[Any]],
    wrap: Callable[[Tune, Any, _native.Request], Any],
    source: object,
    options: Mapping[str, Any],
    known: type,
) -> Any:
    request = request_for(options, known) if options else USUAL
    # The general way, below, takes as long as parsing a short tune does.
    if "title" not in options:
        if type(source) is Tune:
            if done := at_once(source._tune, request):
                return wrap(source, done[1], request)
        elif (type(source) is str or (isinstance(source, Path) and source.is_file())) and (
            done := at_once(source.encode(errors="replace") if type(source) is str else source, request)
        ):
            for warning in done[0].warnings:
                warn(warning)
            return wrap(Tune._of(done[0]), done[1], request)
    call = Call(options, request)
    inputs, is_batch = inputs_of(source)
    call.skips_errors &= is_batch
    tunes = tunes_of(inputs, call)
    if not tunes and (call.titles or not is_batch):
        raise call.no_tunes()
    if len(tunes) > 1 and not is_batch:
        cause = f"there are {len(tunes)} tunes: choose one with title=, or pass read(...) to get a list of results"
        raise Error(cause if not tunes[0].file else f"{source}: {cause}", cause, str(source) if tunes[0].file else "")
    outcomes = work([tune._tune for tune in tunes], call.request, call)
    if not is_batch and is_good(outcomes[0], call):
        return wrap(tunes[0], outcomes[0], call.request)
    pairs = zip(tunes, outcomes, strict=True)
    return Results([wrap(tune, outcome, call.request) for tune, outcome in pairs if is_good(outcome, call)])


@overload
def parse(source: Source, **options: Unpack[ParseOptions]) -> Parse: ...  # type: ignore[overload-overlap]
@overload
def parse(source: Batch, **options: Unpack[ParseOptions]) -> Results[Parse]: ...
@with_keywords(ParseOptions)
def parse(source: Source | Batch, **options: Unpack[ParseOptions]) -> Any:
    """Says what each chord stands for and where it resolves.

    It takes one tune in any form that `read` does, and `read`'s keywords. A list of tunes gives a list of parses.

    Args:
        parser: "loglinear" (the default), "st-pccg", "pccg" or "hmmpath".
        pin: Fixes the key of some bars, as in "17-24=Db major", or a schema, as in "3.2=Dom-tritone". May be a list.
        nbest: Finds this many parses in all; the others are the `alternatives`.
        derivation: Fills the `derivation`.
        confidence: False leaves out the probabilities, which is faster.
        backoff: False gives no reading where the grammar finds no parse.
        beam, beam_size, tag_factors, max_width: Limits on the search of "pccg" and "st-pccg".
    """
    if "nbest" in options and options["nbest"] and options.get("parser") not in (None, "loglinear"):
        warn("only loglinear gives alternatives")
    return _run(_native.parse_at_once, _native.parse, Parse, source, options, ParseOptions)


@overload
def analyze(source: Source, **options: Unpack[AnalyzeOptions]) -> Analysis: ...  # type: ignore[overload-overlap]
@overload
def analyze(source: Batch, **options: Unpack[AnalyzeOptions]) -> Results[Analysis]: ...
@with_keywords(AnalyzeOptions)
def analyze(source: Source | Batch, **options: Unpack[AnalyzeOptions]) -> Any:
    """Finds the keys and Roman numerals of a chart or a score.

    It takes one tune in any form that `read` does, and `read`'s keywords. A list of tunes gives a list of analyses.

    Args:
        method: "cadences", "segmentation", "pitch-space", "window", "tree" or "polyphonic". By default "cadences",
            or "polyphonic" for a classical score.
        key: Fixes the home key, such as "Eb", "F# minor" or "D dorian". Local keys are still found.
        parser, pin: As in `parse`, for "cadences" and "tree".
        window: The chords in the window of "window"; 8 by default.
        switch_cost: What "pitch-space" adds between a major and a minor key; 0.5 by default.
        depth: Keeps this many levels of the tree of "tree".
    """
    return _run(_native.analyze_at_once, _native.analyze, Analysis, source, options, AnalyzeOptions)


def _variants(tune: Tune, found: list[_native.Variant], request: _native.Request) -> Results[Variant]:
    if len(found) < request.variants_wanted:
        warn(f"{tune.title} allows only {len(found)} of the {request.variants_wanted} variants asked for")
    return Results([Variant(tune, variant, request) for variant in found])


@overload
def reharmonize(source: Source, **options: Unpack[ReharmonizeOptions]) -> Results[Variant]: ...  # type: ignore[overload-overlap]
@overload
def reharmonize(source: Batch, **options: Unpack[ReharmonizeOptions]) -> Results[Results[Variant]]: ...
@with_keywords(ReharmonizeOptions)
def reharmonize(source: Source | Batch, **options: Unpack[ReharmonizeOptions]) -> Any:
    """Gives a list of variants with other chords, best first.

    It takes one tune in any form that `read` does, and `read`'s keywords. A list of tunes gives a list for each.

    Args:
        count: How many variants; 3 by default.
        amount: From 0, no change, to 1, bold; 0.4 by default.
        bars: Changes only this played bar, or those from a first to a last, as in (5, 8).
        move: Only this kind of move, such as "tritone", or this schema. May be a list.
        seed: The same seed gives the same variants.
        simplify: Gives one variant, without substitutes and passing chords.
    """
    return _run(_native.reharmonize_at_once, _native.reharmonize, _variants, source, options, ReharmonizeOptions)
