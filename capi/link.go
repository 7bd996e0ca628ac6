package main

import (
	"math/big"

	"braidlab/core/dense"
	"braidlab/core/laurent"
	"braidlab/core/link"
)

func linkComponents(c *call, b braidValue) (arrayValue, error) {
	labels, _, err := link.Components(c.Job, b)
	return dense.Indices(labels), err
}

func linkLinking(c *call, b braidValue) (arrayValue, error) { return link.Linking(c.Job, b) }

func linkJones(c *call, b braidValue) (arrayValue, error) {
	p, err := link.Jones(c.Job, b)
	return laurent.Table(p), err
}

func linkHomfly(c *call, b braidValue) (arrayValue, error) {
	p, err := link.Homfly(c.Job, b)
	return laurent.Table(p), err
}

func linkSeifert(c *call, b braidValue) (arrayValue, error) { return link.Seifert(c.Job, b) }

func linkSignature(c *call, b braidValue) (signature int, determinant arrayValue, err error) {
	signature, value, err := link.Signature(c.Job, b)
	if err != nil {
		return 0, determinant, err
	}
	return signature, dense.Row([]*big.Int{value}), nil
}

func linkCode(c *call, b braidValue, withAxis bool) (arrayValue, error) {
	return link.Code(c.Job, b, withAxis)
}

func braidFromCode(c *call, code []int64) (braidValue, error) { return link.FromCode(c.Job, code) }
