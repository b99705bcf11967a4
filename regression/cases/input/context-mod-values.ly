\version "2.24.0"
\header {
  texidoc = "A context modification is a list of operations, whether it is written, made from music
    or made in Scheme."
}
written = \with {
  fontSize = 2 \override Stem.details.lengths = #'(5) \revert Stem.length \unset fontSize
  \consists Ambitus_engraver \remove "Clef_engraver" \accepts Lyrics \denies Voice \alias Own
}
fromMusic = \with \stemUp
#(for-each (lambda (operation) (format #t "~s\n" operation))
           (append (ly:get-context-mods written) (ly:get-context-mods fromMusic)))
made = #(ly:make-context-mod
         `((assign fontSize -3) (push NoteHead ,red color) (push Stem (6) details lengths)
           (push Stem 4 thickness) (pop Stem thickness) (remove "Clef_engraver")
           (apply ,(lambda (context) (ly:context-set-property! context 'instrumentName "made")))))
\new Staff \with \made \with { \omit TimeSignature } { c'4 d' }
