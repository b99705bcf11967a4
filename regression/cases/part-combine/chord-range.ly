\version "2.24.0"
\header { texidoc = "With a range of a third to a fifth, unisons, seconds and sixths stay apart." }
\partCombine #'(2 . 4) \relative { f'4 g a b | c d e f } { \repeat unfold 8 f'4 }
