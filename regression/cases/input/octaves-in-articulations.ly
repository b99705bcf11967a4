\version "2.24.0"
\header {
  texidoc = "In \\relative the pitch after a chord follows its first note, and a trill's pitch
    follows its own note and leads nowhere."
}
\relative {
  <c' e g c>4 d <\tweak font-size -2 g e c> a |
  <> b2 c4 g, |
}
trill = \relative { \pitchedTrill c''4\startTrillSpan g f'\stopTrillSpan }
#(format #t "~s\n"
         (map (lambda (each) (ly:music-property each 'pitch))
              (extract-music trill (lambda (each) (music-is-of-type? each 'trill-span-event)))))
