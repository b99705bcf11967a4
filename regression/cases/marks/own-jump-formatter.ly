\version "2.24.0"
\header { texidoc = "A formatter of jumps is given #f for each mark that a jump does not have." }
\layout {
  \context {
    \Score
    dalSegnoTextFormatter =
      #(lambda (context times marks)
         (string-join
          (map (lambda (mark) (cond ((not mark) "none") ((markup? mark) "mark") (else "?")))
               marks)))
  }
}
{ g'1 a' \repeat segno 2 { b'1 c'' } d''1 }
