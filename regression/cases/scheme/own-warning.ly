\version "2.24.0"
\header { texidoc = "A file's own warning is reported at its place." }
#(ly:warning "check the ~a part" 'horn) % expect warning: check the horn part
{ f'1 }
