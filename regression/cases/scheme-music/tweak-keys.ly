\version "2.24.0"
\header {
  texidoc = "A tweak is stored under its property, with its grob or its path where it names one; on
    a chord it goes to each note."
}
\include "../scheme/show.ily"
#(define (tweaks music)
   (map (lambda (note) (ly:music-property note 'tweaks)) (extract-typed-music music 'note-event)))
#(show "keys" (tweaks #{ \tweak font-size 1 c #}) (tweaks #{ \tweak Stem.length 5 c #})
       (tweaks #{ \tweak Stem.details.lengths #'(5) c #}) (tweaks #{ \tweak details.own 2 c #}))
#(show "chord" (tweaks #{ \tweak font-size 1 <c \tweak color #red e>-. #}))
