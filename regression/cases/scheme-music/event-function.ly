\version "2.24.0"
\header { texidoc = "An event function makes a text that attaches to a note, above or below." }
hint = #(define-event-function (words) (markup?) #{ -\markup \italic \tiny #words #})
{ a'2^\hint "lift" f'2_\hint "lean" }
