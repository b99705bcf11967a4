\version "2.26.0"
\header {
  texidoc = "A music font that the paper names and that is not found gives way to the default one,
    for notes and braces, with advice."
}
% expect warning: cannot find music font
\paper { property-defaults.fonts.music = "nosuchfont" }
\new GrandStaff << \new Staff { c'1 } \new Staff { c'1 } >>
