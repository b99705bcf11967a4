\version "2.24.0"
\header { texidoc = "A rest whose Y-offset is tweaked stays there, while one with an override still gives way to other voices." }
\new Staff << { g''4 \tweak Y-offset #0 r g'' \override Rest.Y-offset = #0 r } \\ { d''2 d'' } >>
