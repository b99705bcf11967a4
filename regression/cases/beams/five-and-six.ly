\version "2.24.0"
\header {
  texidoc = "Of five or six beams, the inner ones keep in step with the staff lines, at any
height."
}
scale = { g a c' e' f' g' a' b' c'' d'' e'' g'' b'' d''' }
pairs = #(define-music-function (length) (ly:duration?)
   (make-sequential-music
    (map (lambda (pitch) #{ $pitch $length [ $pitch ] #}) (music-pitches scale))))
{ \stemUp \pairs 128 \stemDown \pairs 128 }
{ \stemUp \pairs 256 \stemDown \pairs 256 }
