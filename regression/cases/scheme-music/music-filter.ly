\version "2.24.0"
\header { texidoc = "A filter takes the articulations away, and leaves the slur." }
$(music-filter (lambda (music) (not (music-is-of-type? music 'articulation-event)))
               #{ { g'4-.( a'-> b'-- c''-.) } #})
