\version "2.24.0"
\header { texidoc = "A score stands within a line of text." }
\markup { Play \score { { c''8 d'' e''4 } \layout { indent = 0 } } twice. }
