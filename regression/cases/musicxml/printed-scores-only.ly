\version "2.24.0"
\header {
  texidoc = "Each printed score is a document; one that is only played is left out, and text
    between scores is named in a warning."
}
% also write: musicxml
\score { { c''1 } }
% expect warning: text outside a score in MusicXML
\markup "Interval"
\score { { d''1 } \midi { } }
\score { { e''1 } \midi { } \layout { \context { \Staff \remove Time_signature_engraver } } }
