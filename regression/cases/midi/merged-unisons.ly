\version "2.24.0"
\header { texidoc = "With midiMergeUnisons, overlapping notes of one key are one." }
\score { \new Staff \with { midiMergeUnisons = ##t } << { g'2 s } \\ { s4 g'2 s4 } >> \midi { } }
