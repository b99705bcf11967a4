\version "2.24.0"
\header { texidoc = "More kinds of event can be let into cues." }
\addQuote "flute" \relative { e''4(\f g) a2-> }
\new Staff \with { quotedCueEventTypes = #'(note-event slur-event dynamic-event) }
\new Voice { \cueDuring "flute" #UP R1 c''1 }
