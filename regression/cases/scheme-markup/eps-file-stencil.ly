\version "2.24.0"
\header { texidoc = "eps-file->stencil reads a drawing: a black wedge, five spaces wide, stands over the note." }
{ c'1^\markup \stencil #(eps-file->stencil X 5 "wedge.eps") }
