\version "2.24.0"
\header {
  texidoc = "An engraver that is registered can be named like a built-in one: all stems are left
  out."
}
#(ly:register-translator
  (make-engraver
   (acknowledgers ((stem-interface engraver stem source) (ly:grob-set-property! stem 'stencil #f))))
  'Stemless_engraver
  '((description . "Leaves out stems.")))
\new Voice \with { \consists Stemless_engraver } { e'4 g' b' d'' }
