BEGIN TOOL.T MM
T     NAME             L           R           R2          DL       DR       LCUTS   ANGLE   CUT  T-ANGLE
0                      +0          +0          +0          +0       +0       0       0       0    +0
1     FACE-MILL-D40    +62         +20         +0          +0       +0       5       0       5    +0
2     END-MILL-D12     +85         +6          +0          +0       +0       26      5       3    +0
3     END-MILL-D8      +78         +4          +0          +0       +0       20      5       3    +0
4     DRILL-D6.8       +110        +3.4        +0          +0       +0       45      90      2    +118
5     BALL-MILL-D6     +80         +3          +3          +0       +0       12      10      2    +0
[END]
