# The works that the book cites, as CSL YAML. A fact that we could not find is left out.
references:
- id: thesis
  type: thesis
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: The Euclidean Distance Transform
  genre: PhD thesis
  publisher: Linköping University
  issued: 1993
- id: paper-01
  type: chapter
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: The Euclidean Distance Transform and its implementation on SIMD architectures
  note: Paper 1 of the thesis. A short version is in the Proceedings of the 6th Scandinavian Conference on Image Analysis, Oulu, 1989, pages 379–384
  issued: 1993
- id: paper-02
  type: article-journal
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: Neighborhoods for distance transformations using ordered propagation
  container-title: "CVGIP: Image Understanding"
  volume: 56
  issue: 3
  page: 399-409
  note: Paper 2 of the thesis
  issued: 1992
- id: paper-03
  type: chapter
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: The Constrained Euclidean Distance Transform
  note: Paper 3 of the thesis. A short version is in the Proceedings of the Symposium on Image Analysis, Linköping, 1990
  issued: 1993
- id: paper-04
  type: article-journal
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: Fast erosion and dilation by contour processing and thresholding of distance maps
  container-title: Pattern Recognition Letters
  volume: 13
  issue: 3
  page: 161-166
  DOI: 10.1016/0167-8655(92)90055-5
  note: Paper 4 of the thesis
  issued: 1992
- id: paper-05
  type: chapter
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: Fast edge smoothing in binary images using Euclidean metric
  container-title: Progress in Image Analysis and Processing II
  publisher: World Scientific
  page: 83-90
  note: Paper 5 of the thesis
  issued: 1992
- id: paper-06
  type: paper-conference
  author:
  - {family: Borgefors, given: Gunilla}
  - {family: Ragnemalm, given: Ingemar}
  - {family: Sanniti di Baja, given: Gabriella}
  title: "The Euclidean Distance Transform: finding the local maxima and reconstructing the shape"
  container-title: Proceedings of the 7th Scandinavian Conference on Image Analysis, Aalborg
  page: 974-981
  note: Paper 6 of the thesis
  issued: 1991
- id: paper-07
  type: article-journal
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: The Euclidean distance transform in arbitrary dimensions
  container-title: Pattern Recognition Letters
  volume: 14
  issue: 11
  page: 883-888
  note: Paper 7 of the thesis
  issued: 1993
- id: paper-08
  type: paper-conference
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: Rotation invariant skeletonization by thinning using anchor points
  container-title: 8th Scandinavian Conference on Image Analysis, Tromsø
  note: Paper 8 of the thesis
  issued: 1993
- id: paper-09
  type: chapter
  author:
  - {family: Ragnemalm, given: Ingemar}
  - {family: Borgefors, given: Gunilla}
  title: Towards a minimal shape representation using maximal disks
  note: Paper 9 of the thesis
  issued: 1993
- id: paper-10
  type: chapter
  author:
  - {family: Ragnemalm, given: Ingemar}
  title: A note on “Optimization on Euclidean Distance Transformation Using Grayscale Morphology”
  note: Paper 10 of the thesis
  issued: 1993
- id: paper-11
  type: article-journal
  author:
  - {family: Wang, given: J.}
  - {family: Tan, given: Y.}
  title: Efficient Euclidean distance transform algorithm of binary images in arbitrary dimensions
  container-title: Pattern Recognition
  DOI: 10.1016/j.patcog.2012.07.030
  issued: 2013
- id: paper-12
  type: article-journal
  author:
  - {family: Normand, given: N.}
  - {family: Strand, given: R.}
  - {family: Evenou, given: P.}
  - {family: Arlicot, given: A.}
  title: A Streaming Distance Transform Algorithm for Neighborhood-Sequence Distances
  container-title: Image Processing On Line
  DOI: 10.5201/ipol.2014.68
  issued: 2014
- id: paper-13
  type: article-journal
  author:
  - {family: Arcelli, given: C.}
  - {family: Sanniti di Baja, given: Gabriella}
  title: Ridge points in Euclidean distance maps
  container-title: Pattern Recognition Letters
  volume: 13
  page: 237-243
  issued: 1992
- id: paper-14
  type: paper-conference
  author:
  - {family: Strand, given: R.}
  - {family: Nagy, given: B.}
  - {family: Fouard, given: C.}
  - {family: Borgefors, given: Gunilla}
  title: Generating Distance Maps with Neighbourhood Sequences
  container-title: Discrete Geometry for Computer Imagery (DGCI 2006), Lecture Notes in Computer Science
  volume: 4245
  publisher: Springer
  page: 295-307
  DOI: 10.1007/11907350_25
  issued: 2006
- id: rosenfeld-pfaltz-1966
  type: article-journal
  author:
  - {family: Rosenfeld, given: A.}
  - {family: Pfaltz, given: J. L.}
  title: Sequential operations in digital picture processing
  container-title: Journal of the ACM
  volume: 13
  issue: 4
  page: 471-494
  DOI: 10.1145/321356.321357
  issued: 1966
- id: rosenfeld-pfaltz-1968
  type: article-journal
  author:
  - {family: Rosenfeld, given: A.}
  - {family: Pfaltz, given: J. L.}
  title: Distance functions on digital pictures
  container-title: Pattern Recognition
  volume: 1
  issue: 1
  page: 33-61
  DOI: 10.1016/0031-3203(68)90013-7
  issued: 1968
- id: danielsson-1980
  type: article-journal
  author:
  - {family: Danielsson, given: P.-E.}
  title: Euclidean distance mapping
  container-title: Computer Graphics and Image Processing
  volume: 14
  issue: 3
  page: 227-248
  DOI: 10.1016/0146-664X(80)90054-4
  issued: 1980
- id: borgefors-1984
  type: article-journal
  author:
  - {family: Borgefors, given: Gunilla}
  title: Distance transformations in arbitrary dimensions
  container-title: Computer Vision, Graphics, and Image Processing
  volume: 27
  issue: 3
  page: 321-345
  DOI: 10.1016/0734-189X(84)90035-5
  issued: 1984
- id: borgefors-1986
  type: article-journal
  author:
  - {family: Borgefors, given: Gunilla}
  title: Distance transformations in digital images
  container-title: Computer Vision, Graphics, and Image Processing
  volume: 34
  issue: 3
  page: 344-371
  DOI: 10.1016/S0734-189X(86)80047-0
  issued: 1986
- id: yamada-1984
  type: paper-conference
  author:
  - {family: Yamada, given: H.}
  title: Complete Euclidean distance transformation by parallel operation
  container-title: Proceedings of the 7th International Conference on Pattern Recognition, Montreal
  page: 69-71
  issued: 1984
- id: ye-1988
  type: paper-conference
  author:
  - {family: Ye, given: Q.-Z.}
  title: The signed Euclidean distance transform and its applications
  container-title: Proceedings of the 9th International Conference on Pattern Recognition, Rome
  page: 495-499
  issued: 1988
- id: mullikin-1992
  type: article-journal
  author:
  - {family: Mullikin, given: J. C.}
  title: The vector distance transform in two and three dimensions
  container-title: "CVGIP: Graphical Models and Image Processing"
  volume: 54
  issue: 6
  page: 526-535
  issued: 1992
- id: shih-wu-1992
  type: article-journal
  author:
  - {family: Shih, given: F. Y.}
  - {family: Wu, given: H.}
  title: Optimization on Euclidean distance transformation using grayscale morphology
  container-title: Journal of Visual Communication and Image Representation
  volume: 3
  issue: 2
  page: 104-114
  DOI: 10.1016/1047-3203(92)90009-I
  issued: 1992
- id: saito-toriwaki-1994
  type: article-journal
  author:
  - {family: Saito, given: T.}
  - {family: Toriwaki, given: J.}
  title: New algorithms for Euclidean distance transformation of an n-dimensional digitized picture with applications
  container-title: Pattern Recognition
  volume: 27
  issue: 11
  page: 1551-1565
  DOI: 10.1016/0031-3203(94)90133-3
  issued: 1994
- id: cuisenaire-macq-1999
  type: article-journal
  author:
  - {family: Cuisenaire, given: O.}
  - {family: Macq, given: B.}
  title: Fast Euclidean distance transformation by propagation using multiple neighborhoods
  container-title: Computer Vision and Image Understanding
  volume: 76
  issue: 2
  page: 163-172
  issued: 1999
- id: meijster-2000
  type: chapter
  author:
  - {family: Meijster, given: A.}
  - {family: Roerdink, given: J. B. T. M.}
  - {family: Hesselink, given: W. H.}
  title: A general algorithm for computing distance transforms in linear time
  container-title: Mathematical Morphology and its Applications to Image and Signal Processing, Computational Imaging and Vision
  volume: 18
  page: 331-340
  DOI: 10.1007/0-306-47025-X_36
  publisher: Kluwer
  issued: 2000
- id: lotufo-zampirolli-2001
  type: paper-conference
  author:
  - {family: Lotufo, given: R. A.}
  - {family: Zampirolli, given: F. A.}
  title: Fast multidimensional parallel Euclidean distance transform based on mathematical morphology
  container-title: Proceedings of SIBGRAPI
  page: 100-105
  DOI: 10.1109/SIBGRAPI.2001.963043
  publisher: IEEE Computer Society
  issued: 2001
- id: maurer-2003
  type: article-journal
  author:
  - {family: Maurer, given: C. R.}
  - {family: Qi, given: R.}
  - {family: Raghavan, given: V.}
  title: A linear time algorithm for computing exact Euclidean distance transforms of binary images in arbitrary dimensions
  container-title: IEEE Transactions on Pattern Analysis and Machine Intelligence
  volume: 25
  issue: 2
  page: 265-270
  DOI: 10.1109/TPAMI.2003.1177156
  issued: 2003
- id: felzenszwalb-huttenlocher-2012
  type: article-journal
  author:
  - {family: Felzenszwalb, given: P. F.}
  - {family: Huttenlocher, given: D. P.}
  title: Distance transforms of sampled functions
  container-title: Theory of Computing
  volume: 8
  issue: 19
  page: 415-428
  DOI: 10.4086/toc.2012.v008a019
  issued: 2012
- id: fabbri-2008
  type: article-journal
  author:
  - {family: Fabbri, given: R.}
  - {family: Costa, given: L. da F.}
  - {family: Torelli, given: J. C.}
  - {family: Bruno, given: O. M.}
  title: "2D Euclidean distance transform algorithms: a comparative survey"
  container-title: ACM Computing Surveys
  volume: 40
  issue: 1
  page: 1-44
  DOI: 10.1145/1322432.1322434
  issued: 2008
- id: hildebrand-ruegsegger-1997
  type: article-journal
  author:
  - {family: Hildebrand, given: T.}
  - {family: Rüegsegger, given: P.}
  title: A new method for the model-independent assessment of thickness in three-dimensional images
  container-title: Journal of Microscopy
  volume: 185
  issue: 1
  page: 67-75
  DOI: 10.1046/j.1365-2818.1997.1340694.x
  issued: 1997
