\version "2.24.0"
\header { texidoc = "With only notes in quotedCueEventTypes, a cue has no rests and no ties." }
\addQuote "flute" { c''4 r d''4~ d'' }
\new Voice { \set Score.quotedCueEventTypes = #'(note-event) \cueDuring "flute" #UP R1 }
