# Its keys are probed, and each probe is refused before any request. Nothing can listen on port 0.
plant: {boptest: "http://127.0.0.1:0", case: bestest_air, time_period: mix_day, electricity_price: dynamic}
comfort: {penalty: 1}
controllers: [{type: excite}]
