\version "2.24.0"
\header {
  texidoc = "A function may give empty music or an event that others join, and a tweak on a
    tuplet colours its number."
}
nothing = #(define-music-function () () #{ #})
kind = #(define-music-function (music) (ly:music?)
          (format #t "~s\n" (ly:music-property music 'name))
          music)
accent = #(define-event-function () () #{ -> #})
both = \accent -.
{
  \nothing c'4\both \tweak TupletNumber.color #red \tuplet 3/2 { d'8 e' f' }
  \kind \new CueVoice \new CueVoice { g'2 }
}
