\version "2.24.0"
\header { texidoc = "A score's staff size may be given as a length: here 10 and 5 millimetres." }
\score { { g'4 b'^"big" d''2 } \layout { #(layout-set-absolute-staff-size (* 10 mm)) } }
\score {
  { g'4 b'^"small" d''2 }
  \layout { #(layout-set-absolute-staff-size-in-module (current-module) (* 5 mm)) }
}
