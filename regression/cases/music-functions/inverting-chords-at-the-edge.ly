\version "2.24.0"
\header {
  texidoc = "The note that is moved goes just beyond the others by whole octaves, and the outermost
    stays where it is."
}
\include "../scheme/show.ily"
#(define (octavations music)
   (map (lambda (note) (ly:music-property note 'octavation 0))
        (extract-typed-music music 'note-event)))
wide = \raiseNote 1 <c' e' g''>2
#(show "wide" (octavations wide) (octavations #{ \invertChords -4 <c' e' g'> #}))
{
  \wide \dropNote 1 <c' e' g''> | \raiseNote 1 <c' g' c''> \dropNote 1 <c' g' b'> |
  \raiseNote 1 <c' g' b'> \dropNote 2 <c' e' g' bes'> |
}
