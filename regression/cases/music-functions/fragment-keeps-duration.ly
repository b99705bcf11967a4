\version "2.24.0"
\header { texidoc = "Embedded music goes on with the duration in force, and one note with a post-event is still a note that a chord can hold: a minim chord, then two crotchet chords, each with an accent." }
overDrone = #(define-music-function (note) (ly:music?) #{ <c' $#{ $note -> #} > #})
{ \overDrone g'2 \overDrone a'4 \overDrone g' }
