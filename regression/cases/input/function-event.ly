\version "2.24.0"
\header { texidoc = "An event function follows its note without a direction sign." }
cue = #(define-event-function (word) (markup?) #{ ^\markup \italic #word #})
{ g'1\cue "solo" }
