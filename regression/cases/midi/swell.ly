\version "2.24.0"
\header { texidoc = "Hairpins without a mark between them swell and come back." }
\score { { c'4\p\< d' e'\> d' c'\! c' } \midi { } }
