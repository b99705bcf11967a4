\version "2.24.0"
\header { texidoc = "The end of a hyphen is announced with the syllable that follows it." }
#(define (reporter context)
   (make-engraver
    (end-acknowledgers
     ((lyric-hyphen-interface engraver joint source)
      (if (eq? (grob::name joint) 'LyricHyphen)
          (format #t "hyphen ends at ~a\n"
                  (ly:moment-main (ly:context-current-moment context))))))))
<<
  \new Voice = "tune" { g'4( a') b' c'' d''1 }
  \new Lyrics \with { \consists #reporter } \lyricsto "tune" { Mer -- ri -- ly on }
>>
