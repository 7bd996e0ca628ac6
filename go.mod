module braidlab

go 1.26

require (
	github.com/ebitengine/purego v0.11.3
	github.com/golang/mock v1.6.0
	golang.org/x/sys v0.46.0
	gonum.org/v1/gonum v0.17.0
	pgregory.net/rapid v1.3.0
)

require (
	golang.org/x/mod v0.23.0 // indirect
	golang.org/x/sync v0.12.0 // indirect
	golang.org/x/tools v0.30.0 // indirect
)

tool github.com/golang/mock/mockgen
