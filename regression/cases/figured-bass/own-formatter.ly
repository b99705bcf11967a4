\version "2.24.0"
\header { texidoc = "figuredBassFormatter may be written in Scheme." }
\figures {
  \set figuredBassFormatter = #(lambda (figure event context) (markup #:circle (number->string figure)))
  <6>2 <7>
}
